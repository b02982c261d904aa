/** Where the record lives: settings, the data directory, embedded PostgreSQL, and backups. */
@NullMarked
package eedi.store;

import org.jspecify.annotations.NullMarked;
