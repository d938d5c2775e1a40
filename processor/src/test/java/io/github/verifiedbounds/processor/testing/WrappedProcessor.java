package io.github.verifiedbounds.processor.testing;

import io.github.verifiedbounds.processor.BoundsProcessor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Runs our processor as IntelliJ does: behind a proxy of the environment. */
final class WrappedProcessor extends AbstractProcessor {
  private final Processor inner = new BoundsProcessor();

  private record Forwarder(ProcessingEnvironment delegateTo) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments)
        throws ReflectiveOperationException {
      return method.invoke(delegateTo, arguments);
    }
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    Class<?>[] types = {ProcessingEnvironment.class};
    inner.init(
        (ProcessingEnvironment)
            Proxy.newProxyInstance(getClass().getClassLoader(), types, new Forwarder(environment)));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return inner.getSupportedAnnotationTypes();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return inner.getSupportedOptions();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return inner.getSupportedSourceVersion();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return inner.process(annotations, round);
  }
}
