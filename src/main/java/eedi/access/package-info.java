/** Who may do what: users, tokens and sign-in, and the checks and paging that all services share. */
@NullMarked
package eedi.access;

import org.jspecify.annotations.NullMarked;
