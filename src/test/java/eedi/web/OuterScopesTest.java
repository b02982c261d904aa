package eedi.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.qute.Engine;
import io.quarkus.qute.TemplateException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OuterScopesTest {
    private final Engine plain = Engine.builder().addDefaults().build();
    private final Engine ours =
            Engine.builder().addDefaults().addValueResolver(new OuterScopes()).build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {#for a in list}{#for b in list}{name}{a}{b} {/for}{/for}.        | top11 top12 top21 top22 .
            {#for name in list}{#let x=1}{name}{/let}{/for}{name}              | 12top
            {#let name='let'}{#for a in list}{name}{a_count}{/for}{/let}       | let1let2
            {#with ship}{#for a in list}{name}{/for}{/with}                    | ownown
            {#for a in list}{absent ?: 'none'}{ship.name}{/for}                | noneownnoneown
            {#let name=null}{#for a in list}{name ?: 'null'}{/for}{/let}       | nullnull
            """)
    void aNameMeansWhatItDoesToQuteAlone(String template, String expected) {
        assertThat(render(ours, template)).isEqualTo(render(plain, template)).isEqualTo(expected);
    }

    @Test
    void anUnknownNameIsStillAnError() {
        assertThatThrownBy(() -> render(ours, "{#for a in list}{absent}{/for}")).isInstanceOf(TemplateException.class);
    }

    private static String render(Engine engine, String template) {
        return engine.parse(template)
                .data("name", "top", "list", List.of(1, 2), "ship", Map.of("name", "own"))
                .render();
    }
}
