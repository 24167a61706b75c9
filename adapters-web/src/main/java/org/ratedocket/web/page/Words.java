package org.ratedocket.web.page;

import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.NamespaceResolver;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.KeptWords;

/**
 * In templates, {@code {t:key(a, b)}} is a message, {@code {t:say(x)}} words any value, and {@code
 * {t:kept(x)}} translates one of the {@link KeptWords}.
 */
@EngineConfiguration
public class Words implements NamespaceResolver {
  @Override
  public String getNamespace() {
    return "t";
  }

  @Override
  public CompletionStage<Object> resolve(EvalContext context) {
    CompletionStage<List<Object>> arguments = CompletableFuture.completedFuture(List.of());
    for (var parameter : context.getParams()) {
      arguments =
          arguments.thenCombine(
              context.evaluate(parameter),
              (before, next) -> Stream.concat(before.stream(), Stream.of(next)).toList());
    }
    String key = context.getName();
    return arguments.thenApply(
        values ->
            switch (key) {
              case "say" -> Pages.say(values.get(0));
              case "kept" -> KeptWords.say(values.get(0).toString());
              default -> Pages.word(key, values.toArray());
            });
  }
}
