package sootline.uplink;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.provisioning.MqttSettings;
import sootline.uplink.link.BrokerFault;
import sootline.uplink.link.BrokerLink;
import sootline.uplink.link.Diagnosis;

/** Opens a unit's connections: the login, the subscriptions and a first status. */
final class Greeter {
  private final MqttSettings settings;
  private final String clientId;
  private final Presence presence;
  private final List<Subscription> subscriptions;
  private final BiConsumer<BrokerLink.Arrival, BrokerLink> inbox;
  private final Runnable lost;
  private final Concession unretained = new Concession(System::nanoTime);
  private volatile @Nullable BrokerLink current;
  private volatile boolean stopped;

  Greeter(
      MqttSettings settings,
      String clientId,
      Presence presence,
      List<Subscription> subscriptions,
      BiConsumer<BrokerLink.Arrival, BrokerLink> inbox,
      Runnable lost) {
    this.settings = settings;
    this.clientId = clientId;
    this.presence = presence;
    this.subscriptions = subscriptions;
    this.inbox = inbox;
    this.lost = lost;
  }

  /**
   * A broker with no retained messages just hangs up, and so does a bad network. Only one that
   * hangs up both before and after a good connection without them is taken to have none.
   */
  BrokerLink open() throws IOException {
    if (!settings.allowance().retain() || unretained.holds()) {
      return greet(false);
    }
    Optional<BrokerLink> link = greetRetaining();
    if (link.isEmpty()) {
      try (BrokerLink plain = greet(false)) {
        plain.disconnect();
      }
      link = greetRetaining();
    }
    if (link.isPresent()) {
      return link.get();
    }
    String why = "The broker takes no retained message, so the status is sent as a plain one";
    Logger.info(why);
    unretained.make(why);
    return greet(false);
  }

  private Optional<BrokerLink> greetRetaining() throws IOException {
    try {
      return Optional.of(greet(true));
    } catch (BrokerFault e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (stopped || !new Diagnosis(cause, settings).hungUp()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private BrokerLink greet(boolean retain) throws IOException {
    BrokerLink link = new BrokerLink(settings, clientId, RemoteCommands.MOST_BYTES);
    current = link;
    try {
      presence.setRetained(retain);
      logIn(link);
      for (Subscription subscription : subscriptions) {
        if (!subscription.suspect()) {
          subscription.keepUp(link);
        }
      }
      introduce(link);
      return link;
    } catch (IOException | RuntimeException e) {
      link.close();
      throw e;
    }
  }

  private void logIn(BrokerLink link) throws BrokerFault {
    try {
      presence.leaveWill(link);
      link.connect(message -> inbox.accept(message, link), lost);
    } catch (IOException e) {
      throw new BrokerFault(new Diagnosis(e, settings).atLogin(clientId), e);
    }
  }

  private void introduce(BrokerLink link) throws BrokerFault {
    try {
      presence.introduce(link);
    } catch (IOException e) {
      String cure = "let this unit publish on all of its topics";
      throw new BrokerFault(
          new Diagnosis(e, settings).when("published on " + presence.topic(), cure), e);
    }
  }

  /** Breaks the newest connection, from any thread. */
  void stop() {
    stopped = true;
    BrokerLink link = current;
    if (link != null) {
      link.cut();
    }
  }
}
