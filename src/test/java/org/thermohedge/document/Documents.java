package org.thermohedge.document;

import java.nio.file.Path;

/** Lets tests of other packages read a document of any kind. */
public final class Documents {
  private Documents() {}

  public static DocumentNode read(Path file) {
    return Document.read(file);
  }
}
