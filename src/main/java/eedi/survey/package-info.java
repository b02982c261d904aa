/** From submission to approval: revisions, documents, survey points, decisions, and the history they leave. */
@NullMarked
package eedi.survey;

import org.jspecify.annotations.NullMarked;
