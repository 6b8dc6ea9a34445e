package sootline.tracefile.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import sootline.input.BadInput;

/** The text of one table, in UTF-8 or Windows-1252. It can be read any number of times. */
public interface ByteSource {
  /** What heads each error. */
  String name();

  /** How the text is wrapped, such as "gzip, UTF-16LE"; empty for plain text. */
  String wrapping();

  /** The name of the worksheet, if that is what this is. */
  Optional<String> worksheet();

  InputStream open() throws IOException;

  /** Says what a failed read means to the user. */
  BadInput explain(IOException error);
}
