package sootline.store.record;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import sootline.provisioning.Sha256;
import sootline.smoke.Block;
import sootline.smoke.TraceText;

/** The SHA-256 of a trace's clean CSV text, taken as its blocks go by. */
public final class TraceHash {
  private final MessageDigest digest = Sha256.begin();
  private long rows;

  public TraceHash(List<String> channels) {
    digest.update(TraceText.header(channels).getBytes(StandardCharsets.UTF_8));
  }

  public void add(Block block) {
    StringBuilder text = new StringBuilder();
    TraceText.appendRows(block, text);
    digest.update(text.toString().getBytes(StandardCharsets.UTF_8));
    rows += block.size();
  }

  public long rows() {
    return rows;
  }

  /** The hash. Call it once. */
  public String finish() {
    return Sha256.finish(digest, "");
  }
}
