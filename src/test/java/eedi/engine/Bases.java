package eedi.engine;

import eedi.engine.sheet.CompiledRuleSet;
import eedi.engine.sheet.SessionPool;
import eedi.engine.source.RuleFiles;
import eedi.engine.source.RuleSetResolver;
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
import org.kie.internal.conf.ConstraintJittingThresholdOption;

/** Rule bases that are tampered with, to show what the results do and do not depend on. */
final class Bases {
    private static final RuleSetResolver RESOLVER = new RuleSetResolver(RuleFiles.builtIn());

    private Bases() {}

    /** The same rules, loaded in another order. */
    static CompiledRuleSet shuffled(RuleSet set, long seed) {
        List<Clause> rules = new ArrayList<>(set.text().rules());
        Collections.shuffle(rules, new Random(seed));
        return withBase(set.compiled(), RESOLVER.packages().baseOf(rules));
    }

    /** The same rules, with no session used twice. */
    static CompiledRuleSet withNewSessions(RuleSet set) {
        return withBase(set.compiled(), set.compiled().sessions().base());
    }

    /** The same rules, with each condition compiled after so many uses: 0 for at once, and -1 for never. */
    static CompiledRuleSet compilingAfter(RuleSet set, int uses) {
        CompiledRuleSet own = set.compiled();
        System.setProperty(ConstraintJittingThresholdOption.PROPERTY_NAME, Integer.toString(uses));
        try {
            return withBase(own, RESOLVER.packages().baseOf(set.text().rules()));
        } finally {
            System.clearProperty(ConstraintJittingThresholdOption.PROPERTY_NAME);
        }
    }

    /** The same rules, of which one never fires. */
    static CompiledRuleSet without(RuleSet set, String rule) {
        return only(set.compiled(), match -> !match.getRule().getName().equals(rule));
    }

    /** The same rules, of which only some fire. */
    static CompiledRuleSet only(CompiledRuleSet compiled, AgendaFilter others) {
        KieBase base = compiled.sessions().base();
        return withBase(compiled, proxy(KieBase.class, (self, create, none) -> {
            KieSession session = (KieSession) call(create, base, none);
            return proxy(
                    KieSession.class,
                    (inner, method, arguments) -> method.getName().equals("fireAllRules")
                            ? session.fireAllRules(others, (Integer) arguments[0])
                            : call(method, session, arguments));
        }));
    }

    private static CompiledRuleSet withBase(CompiledRuleSet compiled, KieBase base) {
        return new CompiledRuleSet(
                compiled.edition(),
                new SessionPool(base, false),
                compiled.clauses(),
                compiled.tables(),
                compiled.formulas());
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
