package org.thermohedge.plant.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds src/test/c/house.c into FMUs. Without Linux and a C compiler, the test is skipped. */
public final class TestFmu {
  private static final String ARCHITECTURE = Platform.isARM() ? "aarch64" : "x86_64";
  static final String LIBRARY_2 = "binaries/linux64/house.so";
  static final String DESCRIPTION = "modelDescription.xml";

  /** Name, value reference, causality, the type in FMI 2 and in FMI 3, and further attributes. */
  private static final String VARIABLES =
      """
      u|0|input|Real|Float64|start="0" min="0" max="1"
      weather.TOut|1|input|Real|Float64|start="273.15" declaredType="Temperature"
      weather.HGloHor|2|input|Real|Float64|start="0" unit="W/m2"
      TSet|3|input|Real|Float64|start="293.15" unit="K"
      QGains|4|input|Real|Float64|start="0" unit="W"
      room.T|5|output|Real|Float64|declaredType="Temperature"
      slab.T|6|local|Real|Float64|
      pump.P|7|local|Real|Float64|unit="J/s"
      pump.Q|8|local|Real|Float64|unit="W"
      loss|9|parameter|Real|Float64|start="150" min="0" unit="W/K"
      faultTime|10|parameter|Real|Float64|start="0"
      faultAbove|11|parameter|Real|Float64|start="0"
      fault|20|parameter|Integer|Int32|start="0"
      ownLoop|21|parameter|Boolean|Boolean|start="false"
      ove_u|0|input|Real|Float64|start="0" min="0" max="1"
      ove_activate|23|input|Boolean|Boolean|start="false"
      ove_y|13|output|Real|Float64|
      on|24|input|Boolean|Boolean|start="false"
      file|22|parameter|String|String|
      """;

  private static byte[] library;

  private TestFmu() {}

  /** Writes house.fmu of FMI 2 or 3 into a folder. */
  public static Path write(Path folder, int version) throws IOException {
    Map<String, byte[]> members = described(version);
    members.put(
        version == 2 ? LIBRARY_2 : "binaries/" + ARCHITECTURE + "-linux/house.so", library(folder));
    return zip(folder, members);
  }

  /** Writes house.fmu of FMI 2 with another description. */
  static void write(Path folder, UnaryOperator<String> change) throws IOException {
    Map<String, byte[]> members = described(2);
    members.put(DESCRIPTION, change.apply(description(2)).getBytes(StandardCharsets.UTF_8));
    members.put(LIBRARY_2, library(folder));
    zip(folder, members);
  }

  /** Writes a house.fmu that passes every check but cannot be loaded, and needs no compiler. */
  public static void writeWithoutCode(Path folder) throws IOException {
    zip(folder, withoutCode());
  }

  static Map<String, byte[]> withoutCode() {
    Map<String, byte[]> members = described(2);
    for (String library : List.of("linux64/house.so", "darwin64/house.dylib", "win64/house.dll")) {
      members.put("binaries/" + library, new byte[1]);
    }
    return members;
  }

  /** All members but the library. */
  static Map<String, byte[]> described(int version) {
    Map<String, byte[]> members = new LinkedHashMap<>();
    members.put(DESCRIPTION, description(version).getBytes(StandardCharsets.UTF_8));
    members.put("resources/loss.txt", "150".getBytes(StandardCharsets.UTF_8));
    return members;
  }

  static Path zip(Path folder, Map<String, byte[]> members) throws IOException {
    Path file = folder.resolve("house.fmu");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return file;
  }

  static String description(int version) {
    StringBuilder variables = new StringBuilder();
    for (String line : VARIABLES.lines().toList()) {
      variables.append(
          (version == 2
                  ? "<ScalarVariable name='%1$s' valueReference='%2$s' causality='%3$s'><%4$s %6$s/></ScalarVariable>"
                  : "<%5$s name='%1$s' valueReference='%2$s' causality='%3$s' %6$s/>")
              .formatted((Object[]) line.split("\\|", -1)));
    }
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <fmiModelDescription fmiVersion="%s.0" modelName="House" %s="{house}">
          <CoSimulation modelIdentifier="house" canHandleVariableCommunicationStepSize="true"/>
          <UnitDefinitions><Unit name="J/s"><BaseUnit kg="1" m="2" s="-3"/></Unit></UnitDefinitions>
          <TypeDefinitions>%s</TypeDefinitions>
          <ModelVariables>%s</ModelVariables>
          <ModelStructure/>
        </fmiModelDescription>
        """
        .formatted(
            version,
            version == 2 ? "guid" : "instantiationToken",
            version == 2
                ? "<SimpleType name='Temperature'><Real unit='K'/></SimpleType>"
                : "<Float64Type name='Temperature' unit='K'/>",
            variables);
  }

  /** Writes s.yaml, which runs house.fmu on the example weather, and the model that it names. */
  public static Path scenario(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("model.yaml"),
        """
        floor_area: 100
        nodes: [{name: room, capacity: 1.7}, {name: slab, capacity: 5.5}]
        links: [{between: [room, outdoor], conductance: 0.18}, {between: [room, slab], conductance: 0.9}]
        zones: [room]
        inputs: [{name: heating, heats: slab, max: 2, kw_per_unit: 3.5, cop: 3.5}]
        """);
    return Files.writeString(
        folder.resolve("s.yaml"),
        """
        building: model.yaml
        plant:
          fmu: house.fmu
          inputs: {heating: {variable: u, scale: 0.5}}
          zones: {room: room.T}
          power: pump.P
          weather: {outdoor: weather.TOut}
        timezone: Europe/Berlin
        period: {start: 2025-01-13T01:00, days: 0.25}
        weather: {file: '%s'}
        forecast: {error: none}
        price: 0.3
        comfort: {otherwise: {min: 20, max: 24}, penalty: 1}
        controllers: [{name: mpc, type: nominal, horizon: 6}]
        """
            .formatted(Path.of("data/synthetic-weather.csv").toAbsolutePath()));
  }

  private static synchronized byte[] library(Path folder) throws IOException {
    if (library == null) {
      library = compiled(folder.resolve("house.so"), "src/test/c/house.c", "-lm");
    }
    return library;
  }

  static byte[] compiled(Path library, String... arguments) throws IOException {
    assumeTrue(Platform.isLinux(), "Skipped: the test FMU is built only on Linux");
    List<String> command =
        new ArrayList<>(List.of("cc", "-shared", "-fPIC", "-o", library.toString()));
    command.addAll(List.of(arguments));
    Process compiler;
    try {
      compiler = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort("Skipped: there is no C compiler, cc");
    }
    String complaints =
        new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(compiler.onExit().join().exitValue()).as(complaints).isZero();
    return Files.readAllBytes(library);
  }
}
