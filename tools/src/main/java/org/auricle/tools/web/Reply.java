package org.auricle.tools.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.auricle.tools.html.Template;

/** The answer to one request. */
record Reply(int status, String type, String body) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Reply html(String page) {
        return new Reply(200, "text/html", page);
    }

    static Reply script(String resource) {
        return new Reply(200, "text/javascript", Template.resource(Reply.class, resource));
    }

    static Reply json(Object value) throws JsonProcessingException {
        return new Reply(200, "application/json", JSON.writeValueAsString(value));
    }

    static Reply text(int status, String message) {
        return new Reply(status, "text/plain", message);
    }
}
