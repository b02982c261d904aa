package eedi.engine;

import eedi.engine.sheet.Knowledge;
import eedi.engine.source.Library;
import eedi.engine.source.RuleFiles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;

/** Rule bases that are tampered with, to show what the results do and do not depend on. */
final class Bases {
    private static final Library LIBRARY = new Library(RuleFiles.builtIn());

    private Bases() {}

    /** The same rules, loaded in another order. */
    static Knowledge shuffled(RuleSet set, long seed) {
        List<Clause> rules = new ArrayList<>(set.text().rules());
        Collections.shuffle(rules, new Random(seed));
        return withBase(set.knowledge(), LIBRARY.packages().baseOf(rules));
    }

    /** The same rules, of which one never fires. */
    static Knowledge without(RuleSet set, String rule) {
        KieBase base = set.knowledge().base();
        AgendaFilter others = match -> !match.getRule().getName().equals(rule);
        return withBase(set.knowledge(), proxy(KieBase.class, (self, create, none) -> {
            KieSession session = (KieSession) call(create, base, none);
            return proxy(
                    KieSession.class,
                    (inner, method, arguments) -> method.getName().equals("fireAllRules")
                            ? session.fireAllRules(others, (Integer) arguments[0])
                            : call(method, session, arguments));
        }));
    }

    private static Knowledge withBase(Knowledge knowledge, KieBase base) {
        return new Knowledge(knowledge.edition(), base, knowledge.clauses(), knowledge.tables());
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object call(Method method, Object target, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
