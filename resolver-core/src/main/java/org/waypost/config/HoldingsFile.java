package org.waypost.config;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holdings;
import org.waypost.holdings.KbartReader;
import org.waypost.holdings.Problem;
import org.waypost.yaml.ConfigException;

/**
 * What is known of one file in {@code holdings/}.
 *
 * @param stamp the version that was last tried
 * @param holdings the last version that was good, if any was
 * @param problem why the version that was last tried is not in use
 */
record HoldingsFile(
    @Nullable FileStamp stamp,
    @Nullable Charset charset,
    @Nullable Holdings holdings,
    @Nullable Problem problem) {
  static final HoldingsFile NEW = new HoldingsFile(null, null, null, null);

  /** This, or the file's present version if that differs. */
  HoldingsFile refreshed(Path file, @Nullable Charset wanted) {
    FileStamp now = FileStamp.of(file);
    if (now != null && now.equals(stamp) && Objects.equals(wanted, charset)) return this;
    String name = file.toString();
    try {
      Holdings read = KbartReader.read(file, name, wanted);
      // The next look will find the file changed, and read it again.
      if (holdings != null && !Objects.equals(now, FileStamp.of(file))) return this;
      if (!read.isCutShort()) return new HoldingsFile(now, wanted, read, null);
      if (holdings == null) {
        return new HoldingsFile(
            now,
            wanted,
            read,
            Problem.warning(
                name, 0, "ends in the middle of a row, so titles may be missing; fetch it again"));
      }
      return failed(
          now,
          wanted,
          Problem.error(
              name,
              0,
              "ends in the middle of a row; fetch it again, or end the row with a line break"));
    } catch (ConfigException e) {
      return failed(now, wanted, Problem.of(e));
    } catch (OutOfMemoryError e) {
      return failed(
          now,
          wanted,
          Problem.error(
              name, 0, "does not fit in memory; give Java more, as with JAVA_OPTS=-Xmx2g"));
    }
  }

  HoldingsFile failed(@Nullable FileStamp now, @Nullable Charset wanted, Problem why) {
    String outcome = holdings == null ? "" : ". The last good version stays in use";
    return new HoldingsFile(
        now, wanted, holdings, Problem.error(why.file(), why.line(), why.message() + outcome));
  }
}
