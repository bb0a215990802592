package org.thermohedge.plant.fmu;

import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.plant.PlantFailure;

/** The C functions of one co-simulation instance, for FMI 2 and 3 on 64-bit platforms. */
final class FmiBinding {
  private static final List<String> STATUSES =
      List.of("OK", "Warning", "Discard", "Error", "Fatal", "Pending");
  private static final int DISCARD = STATUSES.indexOf("Discard");
  private static final int CO_SIMULATION = 1;
  private static final int FMI2_LAST_SUCCESSFUL_TIME = 2;
  private static final int FMI2_TERMINATED = 3;
  private static final byte NO = 0;
  private static final byte YES = 1;

  private final boolean fmi3;
  private final NativeLibrary library;
  private final FmiLog log;
  private final Memory callbacks = new Memory(5 * Long.BYTES);
  private final Memory scratch = new Memory(3 * Long.BYTES);
  private @Nullable Pointer instance;
  private boolean ended;

  FmiBinding(boolean fmi3, String libraryPath, FmiLog log) {
    this.fmi3 = fmi3;
    this.log = log;
    library = NativeLibrary.getInstance(libraryPath);
  }

  void instantiate(String name, String token, Path resources) {
    Object[] arguments;
    if (fmi3) {
      // Not visible, logging on, no event mode, no early return and no intermediate updates.
      String folder = resources + File.separator;
      arguments =
          new Object[] {name, token, folder, NO, YES, NO, NO, null, 0L, null, log.fmi3(), null};
    } else {
      NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
      callbacks.clear();
      callbacks.setPointer(0, CallbackReference.getFunctionPointer(log.fmi2()));
      callbacks.setPointer(Long.BYTES, c.getFunction("calloc"));
      callbacks.setPointer(2 * Long.BYTES, c.getFunction("free"));
      String uri = resources.toUri().toASCIIString().replaceFirst("/$", "");
      arguments = new Object[] {name, CO_SIMULATION, token, uri, callbacks, 0, 1};
    }
    String function = fmi3 ? "fmi3InstantiateCoSimulation" : "fmi2Instantiate";
    instance = library.getFunction(function).invokePointer(arguments);
    if (instance == null) {
      throw new PlantFailure(function + " gave no instance");
    }
  }

  void enterInitialization(double startSeconds, double stopSeconds) {
    if (fmi3) {
      call("EnterInitializationMode", NO, 0.0, startSeconds, YES, stopSeconds);
    } else {
      call("SetupExperiment", 0, 0.0, startSeconds, 1, stopSeconds);
      call("EnterInitializationMode");
    }
  }

  void exitInitialization() {
    call("ExitInitializationMode");
  }

  void step(double timeSeconds, double stepSeconds) {
    Pointer terminated = scratch.share(0);
    Pointer reached = scratch.share(Long.BYTES);
    scratch.clear();
    if (!ended) {
      int status =
          fmi3
              ? fmi3Step(timeSeconds, stepSeconds, terminated, reached)
              : fmi2Step(timeSeconds, stepSeconds, terminated, reached);
      ended = terminated.getInt(0) != 0;
      if (status != DISCARD || !ended) {
        check("DoStep", status);
      }
    }
    if (ended && reached.getDouble(0) < timeSeconds + stepSeconds * (1 - 1e-6)) {
      throw new PlantFailure(named("DoStep") + " asked to end the simulation");
    }
  }

  private int fmi3Step(double time, double step, Pointer terminated, Pointer reached) {
    Pointer event = scratch.share(2 * Long.BYTES);
    Pointer early = event.share(1);
    return invoke("DoStep", time, step, YES, event, terminated, early, reached);
  }

  /** FMI 2 ends a simulation by discarding a step, and tells so only when asked. */
  private int fmi2Step(double time, double step, Pointer terminated, Pointer reached) {
    int status = invoke("DoStep", time, step, 1);
    if (status == DISCARD) {
      invoke("GetBooleanStatus", FMI2_TERMINATED, terminated);
      invoke("GetRealStatus", FMI2_LAST_SUCCESSFUL_TIME, reached);
    }
    return status;
  }

  void set(String type, int reference, String text) {
    Pointer value = scratch.share(Long.BYTES);
    if (type.equals("String")) {
      byte[] bytes = Native.toByteArray(text, StandardCharsets.UTF_8);
      try (Memory string = new Memory(bytes.length)) {
        string.write(0, bytes, 0, bytes.length);
        value.setPointer(0, string);
        access("Set", type, reference, value);
      }
      return;
    }
    double number = Double.parseDouble(text.replace("true", "1").replace("false", "0"));
    switch (type) {
      case "Real", "Float64" -> value.setDouble(0, number);
      case "Float32" -> value.setFloat(0, (float) number);
      case "Boolean" -> value.setLong(0, number >= 0.5 ? 1 : 0);
      // Little-endian, so an integer of any width starts with the same bytes.
      default -> value.setLong(0, Math.round(number));
    }
    access("Set", type, reference, value);
  }

  double get(String type, int reference) {
    Pointer value = scratch.share(Long.BYTES);
    value.setLong(0, 0);
    access("Get", type, reference, value);
    return switch (type) {
      case "Real", "Float64" -> value.getDouble(0);
      case "Float32" -> value.getFloat(0);
      case "Boolean" -> value.getLong(0) == 0 ? 0 : 1;
      case "Int8" -> value.getByte(0);
      case "Int16" -> value.getShort(0);
      case "Integer", "Int32", "Enumeration" -> value.getInt(0);
      default -> (double) value.getLong(0);
    };
  }

  void terminate() {
    call("Terminate");
    library.getFunction(named("FreeInstance")).invokeVoid(new Object[] {instance});
  }

  private void access(String direction, String type, int reference, Pointer value) {
    scratch.setInt(0, reference);
    String function = direction + type.replace("Enumeration", fmi3 ? "Int64" : "Integer");
    if (fmi3) {
      call(function, scratch, 1L, value, 1L);
    } else {
      call(function, scratch, 1L, value);
    }
  }

  private void call(String function, Object... afterInstance) {
    check(function, invoke(function, afterInstance));
  }

  private int invoke(String function, Object... afterInstance) {
    @Nullable Object[] arguments = new Object[afterInstance.length + 1];
    arguments[0] = instance;
    System.arraycopy(afterInstance, 0, arguments, 1, afterInstance.length);
    return library.getFunction(named(function)).invokeInt(arguments);
  }

  private void check(String function, int status) {
    if (status != 0 && status != 1) {
      boolean known = status > 0 && status < STATUSES.size();
      throw new PlantFailure(
          named(function) + " returned " + (known ? named(STATUSES.get(status)) : status));
    }
  }

  private String named(String name) {
    return (fmi3 ? "fmi3" : "fmi2") + name;
  }
}
