package org.thermohedge.external;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Adaptive;
import org.thermohedge.control.Controller;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.input.BadInputException;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Slot;

/** One run's side of the protocol: it words each step, and takes in the answer and the outcome. */
abstract class Dialogue implements Controller, Adaptive {
  private record Notes(String json) {}

  private static final Slot<Notes> NOTES = new Slot<>("external", Notes.class, Lifetime.BUILDING);
  private static final Detail.Group VALUES = new Detail.Group("value");
  private static final int MOST_VALUES = 100;
  private static final Pattern VALUE_NAME = Pattern.compile("\\w{1,60}");

  final Briefing briefing;

  private @Nullable Feedback last;
  private @Nullable JsonNode notes;
  private Map<Detail, Double> values = Map.of();

  Dialogue(Briefing briefing) {
    this.briefing = briefing;
  }

  Map<String, @Nullable Object> step(Estimate estimate, Outlook outlook) {
    Map<String, @Nullable Object> step = briefing.stepEvent(estimate, outlook);
    step.put("last", last == null ? null : briefing.last(last));
    step.put("memory", notes);
    return step;
  }

  Plan answered(String line, Outlook outlook) throws BadAnswer {
    JsonNode answer = JsonLines.parse(line);
    if (!answer.path("move").isObject()) {
      throw BadAnswer.of(line, "An answer needs a move, as in {\"move\": {\"heating\": 3.2}}.");
    }
    Map<String, Double> told = JsonLines.numbers(answer.path("values"));
    if (told.size() > MOST_VALUES
        || !told.keySet().stream().allMatch(name -> VALUE_NAME.matcher(name).matches())) {
      throw BadAnswer.of(
          line,
          "It may have " + MOST_VALUES + " values, with names of up to 60 letters, digits and _.");
    }
    values = new LinkedHashMap<>();
    told.forEach(
        (name, value) -> values.put(VALUES.of(name), Double.isFinite(value) ? value : Double.NaN));
    notes = answer.get("memory");
    try {
      return briefing.plan(JsonLines.numbers(answer.path("move")), outlook);
    } catch (IllegalArgumentException e) {
      throw BadAnswer.of(line, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Map<Detail, Double> observe(Feedback step) {
    last = step;
    return values;
  }

  @Override
  public void save(Memory memory) {
    if (notes != null) {
      memory.put(NOTES, new Notes(notes.toString()));
    }
  }

  @Override
  public void restore(Memory memory) {
    Optional<Notes> kept = memory.get(NOTES);
    try {
      notes = kept.isPresent() ? JsonLines.parse(kept.get().json()) : null;
    } catch (BadAnswer e) {
      throw new BadInputException(
          "The memory of the external controller is damaged. Remove the file to start afresh.", e);
    }
  }
}
