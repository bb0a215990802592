package org.thermohedge.external;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.ControllerFailure;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.input.BadInputException;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/**
 * The protocol turned round, for a program that starts us and steps through runs. After the start
 * event, the line {"reset": SEED} begins a run, also in the middle of another. Each move is
 * answered with the next step, or the end, and with the reward of the step that it made. Subsets
 * and samples, which are half of the text, are left out while they stay the same.
 *
 * @hidden
 */
public final class Episodes {
  private static final String NAME = "environment";
  private static final List<String> BELIEF = List.of("subsets", "samples", "weights", "sources");

  private final BufferedReader in;
  private final OutputStream out;
  private final JsonLines lines = new JsonLines();

  /** The last line that came; null once the input has ended. */
  private @Nullable String line;

  public Episodes(BufferedReader in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  /** Stands for the calling program among a scenario's controllers. */
  public static Contender caller(int horizon) {
    return Contender.of(
        NAME,
        horizon,
        model -> {
          throw new IllegalStateException("only an episode has moves");
        });
  }

  /** Serves runs, each on the setup of its seed, until the input ends. */
  public void serve(IntFunction<Setup> setups, int usualSeed, int horizon) {
    Setup usual = setups.apply(usualSeed);
    Map<String, @Nullable Object> start =
        new Briefing(usual.model(), usual.timezone())
            .startEvent(usual.outlookAt(0, caller(horizon)));
    start.put("seed", usualSeed);
    ask(start);
    while (line != null) {
      int seed =
          requestedSeed()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "No run is under way. Begin one with {\"reset\": SEED}."));
      new Episode(seed == usualSeed ? usual : setups.apply(seed)).play(horizon);
    }
  }

  private void ask(Object event) {
    try {
      out.write(lines.of(event));
      out.flush();
      line = in.readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private OptionalInt requestedSeed() {
    try {
      JsonNode seed = JsonLines.parse(String.valueOf(line)).path("reset");
      return seed.isInt() && seed.intValue() >= 0
          ? OptionalInt.of(seed.intValue())
          : OptionalInt.empty();
    } catch (BadAnswer e) {
      throw new BadInputException("The caller " + e.complaint(), e);
    }
  }

  /** One run, in which the caller is the controller. */
  private final class Episode extends Dialogue implements Simulation.Observer {
    private final Setup setup;
    private double reward;
    private boolean abandoned;
    private @Nullable Uncertainty told;

    /** The model's state after the last move, as far as it can be foreseen. */
    private Function<Step, double[]> after = step -> new double[0];

    Episode(Setup setup) {
      super(new Briefing(setup.model(), setup.timezone()));
      this.setup = setup;
    }

    void play(int horizon) {
      ControllerRun run = Simulation.run(setup, Contender.of(NAME, horizon, model -> this), this);
      if (abandoned) {
        return;
      }
      Map<String, @Nullable Object> end = Briefing.event("end");
      if (run.failure() == null) {
        Step step = run.steps().get(run.steps().size() - 1);
        double[] state = after.apply(step);
        ThermalModel model = setup.model();
        Map<String, @Nullable Object> zones =
            Fields.byName(model.zones(), zone -> step.zones()[zone]);
        Map<String, @Nullable Object> states = Fields.byName(model.states(), i -> state[i]);
        states.putAll(zones);
        end.putAll(
            Map.of(
                "time",
                briefing.time(step.until()),
                "zones",
                zones,
                "state",
                states,
                "reward",
                reward));
      } else {
        end.put("failure", "The run failed " + run.failure());
      }
      ask(end);
    }

    @Override
    public Plan plan(Estimate estimate, Outlook outlook) {
      after =
          step -> setup.model().advance(estimate.state(), step.inputs(), outlook.forecast().get(0));
      Map<String, @Nullable Object> step = step(estimate, outlook);
      step.put("reward", reward);
      if (outlook.uncertainty().equals(told)) {
        step.keySet().removeAll(BELIEF);
      }
      told = outlook.uncertainty();
      ask(step);
      String answer = line;
      if (answer == null || requestedSeed().isPresent()) {
        abandoned = true;
        throw new ControllerFailure("The caller left the run.", null);
      }
      try {
        return answered(answer, outlook);
      } catch (BadAnswer e) {
        throw new ControllerFailure("The caller " + e.complaint(), e);
      }
    }

    @Override
    public void stepped(Contender contender, Step step) {
      reward = -Indicators.of(List.of(step)).netTotal(setup.surroundings().penaltyPerKelvinHour());
    }
  }
}
