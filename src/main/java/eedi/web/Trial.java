package eedi.web;

import eedi.report.Calculation;
import eedi.report.picture.Drawing;
import java.util.List;

/** The outcome of a check, which stores nothing. */
public record Trial(Calculation calculation, List<ExplainedFinding> remarks, List<Drawing> pictures) {}
