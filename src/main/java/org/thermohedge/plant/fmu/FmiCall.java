package org.thermohedge.plant.fmu;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One thing that an FMU's process is asked to do. A request is a list of them, and its reply has
 * the value of each GET.
 */
record FmiCall(Verb verb, List<String> arguments) {
  /** The verbs, each with its arguments. */
  enum Verb {
    /** The FMI version, and the library's path. */
    LOAD,
    /** The instance's name, the token, and the folder of resources. */
    INSTANTIATE,
    /** The start and the stop in seconds. */
    ENTER_INITIALIZATION,
    EXIT_INITIALIZATION,
    /** The type, the value reference and the value. */
    SET,
    /** The type and the value reference. */
    GET,
    /** The time and the step in seconds. */
    STEP,
    TERMINATE
  }

  static FmiCall of(Verb verb, Object... arguments) {
    return new FmiCall(verb, Arrays.stream(arguments).map(Object::toString).toList());
  }

  String text(int index) {
    return arguments.get(index);
  }

  double number(int index) {
    return Double.parseDouble(text(index));
  }

  static void write(List<FmiCall> request, DataOutputStream out) throws IOException {
    out.writeInt(request.size());
    for (FmiCall call : request) {
      out.writeUTF(call.verb.name());
      out.writeByte(call.arguments.size());
      for (String argument : call.arguments) {
        out.writeUTF(argument);
      }
    }
    out.flush();
  }

  static List<FmiCall> read(DataInputStream in) throws IOException {
    List<FmiCall> request = new ArrayList<>();
    for (int calls = in.readInt(); calls > 0; calls--) {
      Verb verb = Verb.valueOf(in.readUTF());
      List<String> arguments = new ArrayList<>();
      for (int left = in.readByte(); left > 0; left--) {
        arguments.add(in.readUTF());
      }
      request.add(new FmiCall(verb, arguments));
    }
    return request;
  }
}
