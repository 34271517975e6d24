package org.auricle.tools.html;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import com.github.mustachejava.util.HtmlEscaper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * A Mustache template among the resources. {@code {{name}}} is escaped; <code>{{{name}}}</code> is not, and is only for
 * markup that the program made. The model is a map or a record. Thread-safe.
 */
public final class Template {
    private static final Template LAYOUT = of(Template.class, "layout.html");
    private static final String STYLE = resource(Template.class, "style.css");

    private final Mustache mustache;

    private Template(Mustache mustache) {
        this.mustache = mustache;
    }

    /** Compiles the resource {@code name} of {@code owner}'s package. A partial {@code other} is other.html there. */
    public static Template of(Class<?> owner, String name) {
        var factory = new DefaultMustacheFactory(file -> new StringReader(resource(owner, file)));
        return new Template(factory.compile(name));
    }

    /** The text of the resource {@code name} of {@code owner}'s package. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalArgumentException("no resource " + name + " beside " + owner.getName());
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Text made safe for markup that is built without a template. XML allows no control character, so each is a ?. */
    public static String escape(String text) {
        var escaped = new StringWriter();
        HtmlEscaper.escape(text.replaceAll("\\p{Cc}", "?"), escaped);
        return escaped.toString();
    }

    /** The filled template alone. */
    public String fill(Object model) {
        var text = new StringWriter();
        mustache.execute(text, model);
        return text.toString();
    }

    /** A whole, self-contained page with the filled template as its body, the stylesheet and the prototype notice. */
    public String page(String title, Object model) {
        return LAYOUT.fill(Map.of("title", title, "style", STYLE, "body", fill(model)));
    }
}
