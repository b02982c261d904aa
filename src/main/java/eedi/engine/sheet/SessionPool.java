package eedi.engine.sheet;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.KieSessionsPool;
import org.kie.api.runtime.conf.ThreadSafeOption;

/**
 * The Drools sessions of one rule base. Setting up a session's memories takes a third of an evaluation, so a session
 * that ended well is emptied and used again. Safe to share between threads.
 */
public final class SessionPool {
    /** Sessions are kept apart by what they do, since emptying one costs more for each rule that it has ever met. */
    enum Purpose {
        EVALUATION,
        REWORK,
        SURVEY
    }

    private static final int MOST_IDLE = 8;

    private final KieBase base;
    private final boolean reusing;
    private final KieSessionConfiguration options = KieServices.get().newKieSessionConfiguration();
    // Each Drools pool holds one session. A stack of them has a bound, and hands out the one most recently used.
    private final Map<Purpose, BlockingDeque<KieSessionsPool>> idle = new EnumMap<>(Purpose.class);

    /** @param reusing false to give each use a new session */
    public SessionPool(KieBase base, boolean reusing) {
        this.base = base;
        // A session is with one thread at a time.
        options.setOption(ThreadSafeOption.NO);
        this.reusing = reusing;
        for (Purpose purpose : Purpose.values()) {
            idle.put(purpose, new LinkedBlockingDeque<>(MOST_IDLE));
        }
    }

    public KieBase base() {
        return base;
    }

    public boolean isReusing() {
        return reusing;
    }

    /** An empty session, which has no globals and no listeners. */
    Lease lease(Purpose purpose) {
        if (!reusing) {
            KieSession session = base.newKieSession();
            return new Lease(session, session::dispose, session::dispose);
        }
        BlockingDeque<KieSessionsPool> stack = Objects.requireNonNull(idle.get(purpose));
        KieSessionsPool pool = Objects.requireNonNullElseGet(stack.pollFirst(), () -> base.newKieSessionsPool(1));
        KieSession session = pool.newKieSession(options);
        Runnable release = () -> {
            session.dispose();
            if (!stack.offerFirst(pool)) {
                pool.shutdown();
            }
        };
        return new Lease(session, release, pool::shutdown);
    }

    /** A session in use. Exactly one of the two endings must be run. */
    record Lease(KieSession session, Runnable release, Runnable discard) {}
}
