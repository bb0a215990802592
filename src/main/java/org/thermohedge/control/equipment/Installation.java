package org.thermohedge.control.equipment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thermohedge.building.Emitter;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.program.Program;
import org.thermohedge.memory.Memory;

/** All of a building's equipment at the start of a step. Each piece acts after those before it. */
public final class Installation {
  private final List<Input> inputs;
  private final List<Equipment> parts;

  private Installation(List<Input> inputs, List<Equipment> parts) {
    this.inputs = inputs;
    this.parts = parts;
  }

  /** The equipment of a model's inputs and tanks, all switched off, and then that of its site. */
  public static Installation of(ThermalModel model, List<Equipment> site) {
    List<Input> inputs = model.inputs();
    List<int[]> opposed = model.opposedInputs();
    List<Equipment> parts = new ArrayList<>();
    for (String tank : model.tanks()) {
      parts.add(new Tank(tank, model.tanks().indexOf(tank)));
    }
    for (int i = 0; i < inputs.size(); i++) {
      int input = i;
      parts.add(
          new Appliance(
              model,
              i,
              opposed.stream().anyMatch(pair -> pair[0] == input || pair[1] == input),
              0,
              0));
    }
    for (int i = 0; i < inputs.size(); i++) {
      Emitter emitter = inputs.get(i).datasheet().emitter();
      if (emitter != null) {
        parts.add(new WaterCircuit(model, i, emitter));
      }
    }
    Input.byMachine(inputs).forEach(group -> parts.add(new SharedMachine(inputs, group)));
    opposed.forEach(pair -> parts.add(new Changeover(inputs, pair[0], pair[1])));
    parts.addAll(site);
    return new Installation(inputs, parts);
  }

  /** What each input can do so many steps from now. */
  public InputRange[] ranges(Circumstances circumstances, int stepsAhead) {
    InputRange[] ranges = new InputRange[inputs.size()];
    parts.forEach(part -> part.restrict(ranges, circumstances, stepsAhead));
    guard(circumstances, stepsAhead).restrict(ranges, stepsAhead);
    return ranges;
  }

  private LoadGuard guard(Circumstances circumstances, int stepsAhead) {
    double roomKw = circumstances.rates().importLimitKw() - circumstances.rates().idleKw();
    for (int i = 0; i < parts.size() && Double.isFinite(roomKw); i++) {
      roomKw += parts.get(i).mostSupplyKw(circumstances, stepsAhead);
    }
    return new LoadGuard(inputs, circumstances, Math.max(0, roomKw));
  }

  public List<Equipment.Planner> planners(Program program) {
    return parts.stream().map(part -> part.planner(program)).toList();
  }

  /** The move that the equipment makes of a request, whoever asked. */
  public double[] admit(double[] request, Circumstances circumstances) {
    InputRange[] ranges = ranges(circumstances, 0);
    return guard(circumstances, 0)
        .admit(
            request,
            asked -> {
              double[] move = asked.clone();
              parts.forEach(part -> part.admit(move, ranges, circumstances));
              return move;
            });
  }

  /** Fills in a step's load and columns, and returns the equipment after it. */
  public Installation run(Operation step) {
    return new Installation(inputs, parts.stream().map(part -> part.run(step)).toList());
  }

  public Map<String, Record> figures() {
    return merged(Equipment::figures);
  }

  public Map<String, double[]> setPointRanges() {
    return merged(Equipment::setPointRanges);
  }

  private <T> Map<String, T> merged(Function<Equipment, Map<String, T>> own) {
    Map<String, T> all = new LinkedHashMap<>();
    parts.forEach(part -> all.putAll(own.apply(part)));
    return all;
  }

  public void save(Memory memory) {
    parts.forEach(part -> part.save(memory));
  }

  public Installation restored(Memory memory) {
    return new Installation(inputs, parts.stream().map(part -> part.restored(memory)).toList());
  }

  /** This equipment in the state of another's, as a model's takes that of the plant's. */
  public Installation inStateOf(Installation other) {
    Memory state = Memory.empty();
    other.save(state);
    return restored(state);
  }
}
