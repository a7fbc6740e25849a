package org.jelboost.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.regex.Pattern;

/** A command's standard streams: results go out, and everything else goes to standard error. */
public final class Terminal {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final String CLEAR_LINE = "\r\033[K";
  private static final int PROGRESS_WIDTH = 78;

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final boolean showsProgress;

  public Terminal(InputStream in, Writer out, Writer err, boolean showsProgress) {
    this.in = in;
    this.out = out;
    this.err = new PrintWriter(err, true);
    this.showsProgress = showsProgress;
  }

  /** The streams of this process, in UTF-8. The start script knows whether a person is watching. */
  public static Terminal ofProcess() {
    return new Terminal(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        Boolean.getBoolean("jelboost.progress"));
  }

  /** Unlike {@code System.out}, this reports a full disk. */
  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }

  /** Keeps text from a file on its line, and from steering the terminal. */
  static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  public InputStream in() {
    return in;
  }

  /** Standard output, with any progress line wiped. */
  public Writer out() {
    progress("");
    return out;
  }

  /** Replaces the progress line. */
  public void progress(String text) {
    if (showsProgress) {
      String line = oneLine(text);
      err.print(CLEAR_LINE + line.substring(0, Math.min(line.length(), PROGRESS_WIDTH)));
      err.flush();
    }
  }

  public void warn(String warning) {
    tell("warning: " + warning);
  }

  /** Writes one line to standard error. */
  public void tell(String message) {
    progress("");
    err.println(oneLine(message));
  }

  /** Writes a stack trace to standard error. */
  public void trace(Throwable fault) {
    fault.printStackTrace(err);
  }
}
