package dev.assay.protocols;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * An uploader saves a photo and announces it through relays to a viewer, which fetches it.
 *
 * <p>The bug is a relay overtaking: over a network the fetch can reach the store before the photo
 * does, although within one JVM it cannot. The twin announces the photo once the store has it.
 */
public final class PhotoFeed {

  sealed interface ToUploader {}

  record Upload(String photo) implements ToUploader {}

  record Saved(String photo) implements ToUploader {}

  sealed interface ToStore {}

  record Save(String photo, ActorRef<ToUploader> uploader) implements ToStore {}

  record Fetch(String photo, ActorRef<ToViewer> viewer) implements ToStore {}

  sealed interface ToViewer {}

  record Posted(String photo) implements ToViewer {}

  record Found(String photo) implements ToViewer {}

  record NotFound(String photo) implements ToViewer {}

  private final Version version;
  private final List<String> screen = new CopyOnWriteArrayList<>();
  private final ActorRef<ToStore> store;
  private final ActorRef<ToViewer> feed;
  private final ActorRef<ToUploader> uploader;

  /** The padding adds relays. */
  public PhotoFeed(ActorSystem system, Version version, int padding) {
    this.version = version;
    store = system.spawn("store", new Store());
    ActorRef<ToViewer> first = system.spawn("viewer", new Viewer());
    for (int hop = 1 + padding; hop > 0; hop--) {
      ActorRef<ToViewer> next = first;
      first = system.spawn("relay-" + hop, (context, news) -> next.tell(news));
    }
    feed = first;
    uploader = system.spawn("uploader", new Uploader());
  }

  public void upload(String photo) {
    uploader.tell(new Upload(photo));
  }

  /** Returns what the viewer shows. */
  public List<String> screen() {
    return List.copyOf(screen);
  }

  private final class Uploader implements Behavior<ToUploader> {
    @Override
    public void onMessage(ActorContext<ToUploader> context, ToUploader message) {
      if (message instanceof Upload upload) {
        store.tell(new Save(upload.photo(), context.self()));
        if (version == Version.BUGGY) {
          feed.tell(new Posted(upload.photo()));
        }
      } else if (message instanceof Saved saved && version == Version.CORRECTED) {
        feed.tell(new Posted(saved.photo()));
      }
    }
  }

  private static final class Store implements Behavior<ToStore> {
    private final Set<String> photos = new HashSet<>();

    @Override
    public void onMessage(ActorContext<ToStore> context, ToStore message) {
      if (message instanceof Save save) {
        photos.add(save.photo());
        save.uploader().tell(new Saved(save.photo()));
      } else if (message instanceof Fetch fetch) {
        String photo = fetch.photo();
        fetch.viewer().tell(photos.contains(photo) ? new Found(photo) : new NotFound(photo));
      }
    }
  }

  private final class Viewer implements Behavior<ToViewer> {
    @Override
    public void onMessage(ActorContext<ToViewer> context, ToViewer message) {
      if (message instanceof Posted posted) {
        store.tell(new Fetch(posted.photo(), context.self()));
      } else if (message instanceof Found found) {
        screen.add(found.photo());
      } else {
        screen.add("broken link");
      }
    }
  }
}
