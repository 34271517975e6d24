package org.auricle.tools.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TemplateTest {
    record Model(List<String> names) {}

    @Test
    void namesStayTextInTitlesAttributesAndPartials() {
        String page = Template.of(TemplateTest.class, "list.html").page("<b>", new Model(List.of("\"><script>")));

        assertThat(page)
                .contains("<title>&lt;b&gt;</title>")
                .contains("<li title=\"&quot;&gt;&lt;script&gt;\">&quot;&gt;&lt;script&gt;</li>")
                .contains("prototype")
                .doesNotContain("<script>");
    }
}
