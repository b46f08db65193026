package org.pbcut.mixed.worker;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.domain.FloatProgram;
import org.pbcut.mixed.domain.LinearRow;
import org.pbcut.mixed.program.DecimalRow;
import org.pbcut.mixed.program.Indicator;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.mixed.program.Program;
import org.pbcut.row.Effort;

/**
 * Makes exact solutions of points in floating point. The integers are rounded and then held, and the continuous values
 * are {@linkplain PointRefiner refined}.
 */
public final class Completion {
    /** A row that is off by more than this share of its largest term is beyond repair. */
    private static final double GROSS = 1e-4;

    private static final double COST_NOISE = 1e-14;

    private final MixedExchange exchange;
    private final FloatProgram image;
    private final Program program;
    private final Effort effort;
    private @Nullable OneOpt oneOpt;
    private @Nullable PointRefiner refiner;

    public Completion(MixedExchange exchange, Effort effort) {
        this.exchange = exchange;
        this.effort = effort;
        image = exchange.program;
        program = image.program;
    }

    /** Submits a solution near the point if it finds a wanted one, and returns whether it did. */
    public boolean offer(double[] near, String finder) {
        double[] point = withWholeIntegers(near);
        double cost = -image.negatedCost.activity(point);
        if (cost > exchange.limit() + COST_NOISE * Math.abs(cost) || !isPlausible(point)) {
            return false;
        }
        if (image.integerCount > 0) {
            oneOpt = oneOpt == null ? new OneOpt(image) : oneOpt;
            double[] better = point.clone();
            effort.charge(3 * image.nonZeros);
            if (oneOpt.improve(better) && submit(complete(better), finder)) {
                return true;
            }
        }
        return submit(complete(point), finder);
    }

    private double[] withWholeIntegers(double[] near) {
        double[] point = near.clone();
        for (int column = 0; column < image.integerCount; column++) {
            point[column] = Math.rint(point[column]);
        }
        return point;
    }

    /** A solution of the program near the point, wanted or not, or null if none was found. */
    BigDecimal @Nullable [] complete(double[] near) {
        double[] point = withWholeIntegers(near);
        BigDecimal[] exact;
        if (image.hasContinuous()) {
            refiner = refiner == null ? new PointRefiner(image, effort) : refiner;
            exact = refiner.refine(point);
        } else {
            exact = new BigDecimal[point.length];
            for (int column = 0; column < point.length; column++) {
                exact[column] = program.columns().get(column).clamp(Numbers.exactly(point[column]));
            }
        }
        return exact != null && holdsInIntegers(exact) ? exact : null;
    }

    private boolean isPlausible(double[] point) {
        for (LinearRow row : image.rows) {
            double activity = 0;
            double largest = 1;
            for (int term = 0; term < row.size(); term++) {
                double product = row.values[term] * point[row.columns[term]];
                activity += product;
                largest = Math.max(largest, Math.abs(product));
            }
            effort.charge(row.size());
            if (!(Math.max(row.lower - activity, activity - row.upper) <= GROSS * largest)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the indicators and the rows of integer columns hold, exactly. */
    boolean holdsInIntegers(BigDecimal[] point) {
        effort.charge(10 * image.nonZeros);
        for (DecimalRow row : program.rows()) {
            if (Arrays.stream(row.columns).allMatch(image::isInteger)
                    && row.miss(point).signum() > 0) {
                return false;
            }
        }
        for (Indicator link : program.indicators()) {
            if ((point[link.binary()].signum() > 0) == link.value() && point[link.slack()].signum() != 0) {
                return false;
            }
        }
        return true;
    }

    boolean isWanted(BigDecimal[] point) {
        BigDecimal limit = exchange.store.limit();
        return limit == null || program.toValue(program.costOf(point)).compareTo(limit) <= 0;
    }

    /** Returns whether there is a point, and it is wanted and passes the final check. */
    boolean submit(BigDecimal @Nullable [] point, String finder) {
        if (point == null || !isWanted(point)) {
            return false;
        }
        effort.charge(20 * (image.nonZeros + point.length));
        return exchange.store.submit(point, program.toValue(program.costOf(point)), finder);
    }
}
