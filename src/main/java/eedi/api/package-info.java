/** The JSON API under /api/v1: a thin door to the services. */
@NullMarked
package eedi.api;

import org.jspecify.annotations.NullMarked;
