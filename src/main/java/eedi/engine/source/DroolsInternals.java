package eedi.engine.source;

import eedi.engine.Clause;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.drools.base.base.ValueResolver;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.drools.base.definitions.InternalKnowledgePackage;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.consequence.Consequence;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.core.rule.consequence.KnowledgeHelper;
import org.drools.io.ByteArrayResource;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;
import org.kie.api.io.Resource;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.conf.ConstraintJittingThresholdOption;

/**
 * Every use of Drools beyond its public API; look here first after an upgrade. The public API builds a rule base only
 * from source, whole files at a time. It cannot leave out one rule that a set replaces, and compiling each set at the
 * start would add seconds to every command.
 */
final class DroolsInternals {
    private static final ClassLoader LOADER = DroolsInternals.class.getClassLoader();

    /** Held, since a logger that nothing refers to forgets its level. */
    private static final Logger DROOLS_LOG = Logger.getLogger("org.drools");

    static {
        // Drools decides once whether to trace, and until Quarkus has read its settings every level is on. The trace
        // slows each session, and in Drools 10.2 it fails on a rule with two compound "not" or "exists" conditions.
        DROOLS_LOG.setLevel(Level.INFO);
    }

    /** What the compiler objects to. The path is null when it names no file. */
    record Fault(@Nullable String path, int line, String message) {}

    record Compiled(Collection<KiePackage> packages, List<Fault> faults) {}

    private DroolsInternals() {}

    static Compiled compile(List<DrlFile> files) {
        Properties options = new Properties();
        // The Eclipse compiler comes with the product; the JDK's is absent from a plain runtime.
        options.setProperty("drools.dialect.java.compiler", "ECLIPSE");
        options.setProperty("drools.dialect.java.compiler.lnglevel", "17");
        options.setProperty("drools.propertySpecific", "DISABLED");
        options.setProperty("drools.parallelRulesBuildThreshold", "-1");
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(
                KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(options, LOADER));
        CompositeKnowledgeBuilder batch = builder.batch();
        for (DrlFile file : files) {
            Resource resource = new ByteArrayResource(file.text().getBytes(StandardCharsets.UTF_8), "UTF-8");
            batch.add(resource.setSourcePath(file.path()), ResourceType.DRL);
        }
        batch.build();
        List<Fault> faults = builder.getErrors().stream()
                .map(error -> new Fault(
                        error.getResource() == null ? null : error.getResource().getSourcePath(),
                        error.getLines().length == 0 ? 1 : Math.max(1, error.getLines()[0]),
                        error.getMessage()))
                .toList();
        return new Compiled(faults.isEmpty() ? builder.getKnowledgePackages() : List.of(), faults);
    }

    static byte[] write(Collection<KiePackage> packages) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DroolsObjectOutputStream out = new DroolsObjectOutputStream(bytes)) {
            out.writeObject(packages.toArray(KiePackage[]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    // These bytes come from the product's own jar or from this process, never from a user.
    static List<KiePackage> read(byte[] bytes) {
        try (DroolsObjectInputStream in = new DroolsObjectInputStream(new ByteArrayInputStream(bytes), LOADER)) {
            return List.of((KiePackage[]) in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(
                    "The compiled rules do not fit this build. Build it again with: mvn clean package", e);
        }
    }

    /**
     * A rule base with exactly these rules. They go in as one batch: added a package at a time, Drools 10.2 splits
     * shared parts of its network as it goes, and some rules that end in {@code not} then never fire.
     */
    static KieBase baseOf(List<KiePackage> packages, List<Clause> rules, boolean builtIn) {
        Map<String, RuleImpl> byId = new HashMap<>();
        for (KiePackage pack : packages) {
            for (Rule each : List.copyOf(pack.getRules())) {
                RuleImpl rule = (RuleImpl) each;
                rule.setConsequence(new Unwired());
                ((InternalKnowledgePackage) pack).removeRule(rule);
                byId.put(rule.getName(), rule);
            }
        }
        KieBaseConfiguration options = RuleBaseFactory.newKnowledgeBaseConfiguration(null, LOADER);
        if (builtIn) {
            // This lets a session forget a fact that no rule matches. A society's rule might yet update such a fact.
            options.setOption(KieBaseMutabilityOption.DISABLED);
        } else {
            // Drools compiles a condition after twenty uses, and from then on takes NaN for less than any number.
            // The built-in rules are tested to mean the same either way; others are never compiled.
            options.setOption(ConstraintJittingThresholdOption.get(-1));
        }
        InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase(RuleBaseFactory.newRuleBase(options));
        base.addPackages(packages);
        base.addRules(rules.stream()
                .map(rule -> Objects.requireNonNull(byId.get(rule.id()), rule.id()))
                .toList());
        return base;
    }

    /** Lets a rule leave its package without taking its code along. The rule base puts the real one back. */
    private static final class Unwired implements Consequence<KnowledgeHelper> {
        @Override
        public String getName() {
            return RuleImpl.DEFAULT_CONSEQUENCE_NAME;
        }

        @Override
        public void evaluate(KnowledgeHelper helper, ValueResolver resolver) {
            throw new IllegalStateException("The rule was never given its compiled consequence");
        }
    }
}
