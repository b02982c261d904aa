/** The pages. They decide nothing: what a caller may see or do is settled by the services they call. */
@NullMarked
package eedi.web;

import org.jspecify.annotations.NullMarked;
