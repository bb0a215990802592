package org.thermohedge.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file's text, without its byte-order mark, and the encoding that it was found to have. */
public record TextFile(String text, Charset encoding) {
  private static final String SHRINK = "Cut the file down to what you need.";

  /** Reads UTF-8, UTF-16 or Windows-1252, and refuses a file that is past the limit. */
  public static TextFile read(Path file, Limit size) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Give the path of a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      size.check((double) Files.size(file), file.toString(), SHRINK);
      byte[] bytes = in.readNBytes(Math.toIntExact(size.most() + 1));
      size.check(bytes.length, file.toString(), SHRINK);
      return decode(bytes);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + " does not exist. Check the path.", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + " may not be read. Check its permissions.", e);
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read (" + e.getMessage() + ").", e);
    }
  }

  private static TextFile decode(byte[] bytes) {
    Charset encoding = encodingOf(bytes);
    String text = new String(bytes, encoding);
    return new TextFile(text.startsWith("\uFEFF") ? text.substring(1) : text, encoding);
  }

  private static Charset encodingOf(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      return Charset.forName("windows-1252");
    }
  }
}
