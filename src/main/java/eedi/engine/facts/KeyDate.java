package eedi.engine.facts;

import java.time.LocalDate;

/** A date that counts toward the phase, and the column of the timetable in which it is read. */
public record KeyDate(String column, LocalDate date, String pointer) implements Reason {
    @Override
    public String reason() {
        return pointer + " is " + date;
    }
}
