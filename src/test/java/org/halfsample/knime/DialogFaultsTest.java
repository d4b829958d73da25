package org.halfsample.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialogFaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            array  | {'format': 'comboBox'}                                 | a comboBox is not known to work
            object | {'format': 'fileChooser'}                              | opening would change the path
            string | {}                                                     | free text has no example
            number | {'hideOnNull': true, 'default': 0}                     | ticking it gives 0
            number | {'validation': {'max': {'p': {'isExclusive': true}}}} | a value beyond an exclusive limit
            """)
    void eachFaultIsFound(String type, String options, String fault) throws JsonProcessingException {
        String description = """
                {'data': {'x': {'path': {'fsCategory': 'RELATIVE'}}},
                 'schema': {'properties': {'x': {'title': 'X', 'type': '%s'}}},
                 'ui_schema': {'elements': [{'type': 'Control', 'scope': '#/properties/x', 'options': %s}]}}
                """.formatted(type, options);
        Dialog dialog = new Dialog(new ObjectMapper().readTree(description.replace('\'', '"')));
        assertThat(DialogFaults.of(dialog)).singleElement().asString().startsWith("X: " + fault);
    }
}
