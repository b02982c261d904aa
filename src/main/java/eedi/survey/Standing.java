package eedi.survey;

import eedi.access.CodedColumn;
import eedi.dossier.Coded;
import jakarta.persistence.Converter;
import java.util.Locale;

/** Whether an approval still holds. */
public enum Standing implements Coded {
    VALID,
    SUPERSEDED,
    WITHDRAWN;

    @Override
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String label() {
        return name().charAt(0) + code().substring(1);
    }

    @Converter(autoApply = true)
    public static class Column extends CodedColumn<Standing> {
        public Column() {
            super(Standing.class);
        }
    }
}
