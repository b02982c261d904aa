package eedi.api;

import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** States once what holds for every route: a bearer token, and a problem for each failure. */
public class OpenApiDefaults implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
        if (operation.getResponses() == null) {
            operation.setResponses(OASFactory.createAPIResponses());
        }
        operation
                .getResponses()
                .addAPIResponse(
                        "default",
                        OASFactory.createAPIResponse()
                                .description("An RFC 9457 problem")
                                .content(OASFactory.createContent()
                                        .addMediaType(
                                                Problem.MEDIA_TYPE,
                                                OASFactory.createMediaType()
                                                        .schema(OASFactory.createSchema()
                                                                .ref("Problem")))));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        if (api.getComponents() == null) {
            api.setComponents(OASFactory.createComponents());
        }
        api.getComponents()
                .addSchema(
                        "Problem",
                        texts("type", "title", "detail")
                                .addProperty("status", of(Schema.SchemaType.INTEGER))
                                .addProperty(
                                        "errors", of(Schema.SchemaType.ARRAY).items(texts("pointer", "message")))
                                .addProperty(
                                        "blockers",
                                        of(Schema.SchemaType.ARRAY)
                                                .items(texts("code", "pointer", "message")
                                                        .addProperty("waivable", of(Schema.SchemaType.BOOLEAN)))))
                .addSecurityScheme(
                        "token",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"));
        api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("token"));
    }

    private static Schema texts(String... names) {
        Schema object = of(Schema.SchemaType.OBJECT);
        for (String name : names) {
            object.addProperty(name, of(Schema.SchemaType.STRING));
        }
        return object;
    }

    private static Schema of(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
