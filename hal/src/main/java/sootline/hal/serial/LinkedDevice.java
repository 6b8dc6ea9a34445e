package sootline.hal.serial;

import java.io.IOException;
import sootline.hal.source.Device;
import sootline.hal.source.Feed;

/** A device that talks over a link, which is opened and closed for it. */
public interface LinkedDevice extends Device {
  Endpoint endpoint();

  default Link connect() throws IOException {
    return endpoint().open();
  }

  /** Begins the protocol on a fresh link. */
  Step begin(Link link, Feed feed) throws IOException;

  @Override
  default String place() {
    return endpoint().name();
  }

  @Override
  default boolean exclusive() {
    return endpoint().exclusive();
  }

  @Override
  default Connection open(Feed feed) throws IOException {
    Link link = connect();
    try {
      return Connection.of(begin(link, feed), link::close);
    } catch (IOException | RuntimeException e) {
      link.close();
      throw e;
    }
  }
}
