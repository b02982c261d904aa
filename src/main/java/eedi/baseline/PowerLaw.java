package eedi.baseline;

import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** {@code a × DWT^-c}, fitted by least squares on the logarithms. */
record PowerLaw(double a, double c, double r2) {
    /** Residuals this small are the rounding of doubles, and mark no ship as an outlier. */
    private static final double NOISE = 1e-9;

    static PowerLaw fit(List<Baseline.Vessel> ships) {
        SimpleRegression regression = new SimpleRegression();
        ships.forEach(ship -> regression.addData(Math.log(ship.deadweightT()), Math.log(ship.index())));
        // With one index for all ships R² is 0 / 0, and the level line passes through every one.
        double r2 = regression.getTotalSumSquares() == 0 ? 1 : regression.getRSquare();
        return new PowerLaw(Math.exp(regression.getIntercept()), 0 - regression.getSlope(), r2);
    }

    double at(double deadweightT) {
        return a * Math.pow(deadweightT, -c);
    }

    /** Whether a ship lies further from the line than so many sample standard deviations of all the residuals. */
    Predicate<Baseline.Vessel> outlierAmong(List<Baseline.Vessel> ships, double deviations) {
        double deviation = new StandardDeviation()
                .evaluate(ships.stream().mapToDouble(this::residual).toArray());
        return ship -> Math.abs(residual(ship)) > Math.max(deviations * deviation, NOISE);
    }

    private double residual(Baseline.Vessel ship) {
        return Math.log(ship.index() / at(ship.deadweightT()));
    }
}
