package org.thermohedge.input;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A file's text, in the encoding that it was found to have. It stays bytes until it is asked for,
 * so that a large file takes its own size in memory and no more.
 *
 * @hidden
 */
public final class TextFile {
  /** The way out of most limits on a file. */
  public static final String SHRINK = "Cut the file down to what you need.";

  private static final int PIECE = 1 << 16;

  private final byte[] bytes;
  private final Charset encoding;

  private TextFile(byte[] bytes) {
    this.bytes = bytes;
    this.encoding = encodingOf(bytes);
  }

  /**
   * Reads UTF-8, UTF-16, UTF-32 or Windows-1252, packed or not, and refuses a file that is past the
   * limit.
   */
  public static TextFile read(Path file, Limit size) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Give the path of a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      size.check((double) Files.size(file), file.toString(), SHRINK);
      // A pipe or a device has no size to go by.
      byte[] bytes =
          Files.isRegularFile(file)
              ? take(in, Files.size(file))
              : in.readNBytes(Math.toIntExact(size.most() + 1));
      size.check(bytes.length, file.toString(), SHRINK);
      return new TextFile(Unpacking.unpacked(file, bytes, size));
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + " does not exist. Check the path.", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + " may not be read. Check its permissions.", e);
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read (" + e.getMessage() + ").", e);
    }
  }

  /**
   * So many bytes into one array, a piece at a time: reading them at once would take their room
   * twice.
   */
  static byte[] take(InputStream in, long length) throws IOException {
    byte[] bytes = new byte[Math.toIntExact(length)];
    DataInputStream data = new DataInputStream(in);
    for (int at = 0; at < bytes.length; at += PIECE) {
      data.readFully(bytes, at, Math.min(PIECE, bytes.length - at));
    }
    return bytes;
  }

  /** The encoding that was found. */
  public Charset encoding() {
    return encoding;
  }

  /** The whole text, without its byte-order mark. */
  public String text() {
    String text = new String(bytes, encoding);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** The same from the start, a piece at a time. */
  public BufferedReader reader() throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), encoding));
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  private static Charset encodingOf(byte[] bytes) {
    int mark = bytes.length >= 4 ? ByteBuffer.wrap(bytes).getInt() : 0;
    if (mark == 0xFFFE0000 || mark == 0x0000FEFF) {
      return Charset.forName("UTF-32");
    }
    if (mark >>> 8 == 0xEFBBBF) {
      return StandardCharsets.UTF_8;
    }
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
    return isUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(PIECE);
    CoderResult result = decoder.decode(in, scratch, true);
    while (result.isOverflow()) {
      result = decoder.decode(in, scratch.clear(), true);
    }
    return !result.isError();
  }
}
