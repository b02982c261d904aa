package eedi.web;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Mapper;
import io.quarkus.qute.ResolutionContext;
import io.quarkus.qute.Results;
import io.quarkus.qute.ValueResolver;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Finds a template's variable in the loops and sections around it. Qute does that too, but at each level it first
 * offers the name to every resolver of the product, which took a quarter of a dossier's page.
 */
@EngineConfiguration
public class OuterScopes implements ValueResolver {
    /** Just ahead of Qute's own resolver of variables. */
    private static final int PRIORITY = 16;

    @Override
    public int getPriority() {
        return PRIORITY;
    }

    @Override
    public boolean appliesTo(EvalContext context) {
        return context.getBase() == context.resolutionContext().getData()
                && context.getParams().isEmpty();
    }

    @Override
    public CompletionStage<Object> resolve(EvalContext context) {
        return find(context, context.resolutionContext());
    }

    /** What is not found here is left to Qute. */
    private static CompletionStage<Object> find(EvalContext context, @Nullable ResolutionContext scope) {
        if (scope == null || !(scope.getData() instanceof Mapper variables)) {
            return Results.notFound(context);
        }
        if (!variables.appliesTo(context.getName())) {
            return find(context, scope.getParent());
        }
        return variables
                .getAsync(context.getName())
                .thenCompose(value ->
                        Results.isNotFound(value) ? find(context, scope.getParent()) : CompletedStage.of(value));
    }
}
