// A TypeDoc plugin that names each entry point as it is imported, rather than by its folder.
import { Converter, ReflectionKind } from 'typedoc';

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const entry of project.getChildrenByKind(ReflectionKind.Module)) {
      entry.name = `@pathrx/${entry.name.replace('/src', '')}`;
    }
  });
}
