package eedi.web;

import eedi.report.pdf.Typeface;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The pages use the statement's own typeface, from the same files. */
@Path("/fonts")
public class FontFiles {
    @GET
    @Path("regular.ttf")
    public Response regular() {
        return serve(Typeface.REGULAR);
    }

    @GET
    @Path("semibold.ttf")
    public Response semibold() {
        return serve(Typeface.SEMIBOLD);
    }

    private static Response serve(Typeface face) {
        return Response.ok(face.open(), "font/ttf")
                .header("Cache-Control", "public, max-age=604800")
                .build();
    }
}
