import java.util.ArrayList;
import java.util.List;
import org.pbcut.Solver;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;

/** The shortest round trip through some cities, with the exponentially many subtour rows given lazily. */
public final class TravellingSalesman {
    private static final int CITIES = 12;

    private final Variable[][] roads = new Variable[CITIES][CITIES];

    public static void main(String[] arguments) {
        TravellingSalesman salesman = new TravellingSalesman();
        Result result = new Solver(salesman.model())
                .lazyConstraints(salesman::forbidSubtour)
                .solve();
        System.out.println(result.status() + ", length " + result.objective().orElseThrow());
        System.out.println(salesman.tourFromFirstCity(result.solution().orElseThrow()));
    }

    /** The cities lie on a grid, four to a line. */
    private static long distance(int from, int to) {
        return Math.round(10 * Math.hypot(from % 4 - to % 4, from / 4 - to / 4));
    }

    /** Two roads meet in each city. That alone would allow several separate loops. */
    private Model model() {
        Model.Builder model = Model.builder("salesman");
        Expression.Builder length = Expression.builder();
        for (int from = 0; from < CITIES; from++) {
            for (int to = 0; to < from; to++) {
                roads[from][to] = model.addBinary(from + "-" + to);
                roads[to][from] = roads[from][to];
                length.add(distance(from, to), roads[from][to]);
            }
        }
        for (int city = 0; city < CITIES; city++) {
            model.add(Constraint.equalTo("city " + city, roadsLeaving(List.of(city)), 2));
        }
        return model.minimize(length.build()).build();
    }

    private List<Constraint> forbidSubtour(Solution candidate) {
        List<Integer> loop = tourFromFirstCity(candidate);
        return loop.size() == CITIES ? List.of() : List.of(Constraint.atLeast("subtour", roadsLeaving(loop), 2));
    }

    private Expression roadsLeaving(List<Integer> cities) {
        List<Variable> leaving = new ArrayList<>();
        for (int from : cities) {
            for (int to = 0; to < CITIES; to++) {
                if (!cities.contains(to)) {
                    leaving.add(roads[from][to]);
                }
            }
        }
        return Expression.sum(leaving);
    }

    private List<Integer> tourFromFirstCity(Solution solution) {
        List<Integer> tour = new ArrayList<>(List.of(0));
        for (int visited = 0; visited < tour.size(); visited++) {
            for (int next = 0; next < CITIES && tour.size() == visited + 1; next++) {
                if (!tour.contains(next) && solution.isOne(roads[tour.get(visited)][next])) {
                    tour.add(next);
                }
            }
        }
        return tour;
    }
}
