package eedi.dossier;

import java.util.List;

/** Speed-power curves predicted from tank tests. */
public record SpeedPower(
        @Field(label = "Curve at the EEDI draught", help = "Predicted for the capacity loading.", max = 200)
        List<SpeedPoint> eedi,

        @Field(label = "Curve at the trial draught", help = "Predicted for the loading of the sea trial.", max = 200)
        List<SpeedPoint> trial) {}
