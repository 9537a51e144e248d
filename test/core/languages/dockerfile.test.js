import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

const docker = 'dockerfile';

describe('a Dockerfile', () => {
  pastes(docker, 'RUN a \\\n  # it\'s\n  && echo "\u2038"', '$a"', '\\$a\\"');
  pastes(docker, 'RUN --mount=type=cache,target=/a echo \u2038', 'a b', "'a b'");
  pastes({ fileName: 'Dockerfile.dev' }, 'CMD ["a", "\u2038"]', '$a"\n', '$a\\"\\n');
  pastes(docker, 'HEALTHCHECK --interval=5s \\\n  CMD curl "\u2038"', '$', '\\$');
  refuses(docker, 'RUN echo "\u2038"', 'a\nb');
  asks(docker, 'RUN a \\\n  # \u2038\n  b');
  asks(docker, 'SHELL ["pwsh", "-c"]\nRUN echo "\u2038"');
  asks(docker, 'FROM \u2038');

  describe('words', () => {
    pastes(docker, 'ENV A=\u2038 B=c', 'd $e', '"d \\$e"');
    pastes(docker, 'LABEL a="b" \\\n  c="\u2038"', '"\\`', '\\"\\\\`');
    pastes(docker, 'arg A=\u2038\r\n', 'b', 'b');
    pastesAs(docker, "ENV A='b\u2038'", "'", 'ENV A="b\'"');
    reads(docker, 'ENV A b \u2038c=d', 'b c=d');
    reads(docker, 'ENV A=$B:/c\u2038\\ d', ':/c d');
    asks(docker, 'ENV A=${B:-\u2038}');
    asks(docker, 'ENV A\u2038B=c');
  });

  describe('the escape directive', () => {
    pastes(docker, '# syntax=a\n# escape=`\nENV A="\u2038"', 'C:\\"', 'C:\\`"');
    reads(docker, '# escape=`\nENV A=C:\\ `\n  B=\u2038D:\\\nUSER a', 'D:\\');
  });

  describe('here-documents', () => {
    pastes(docker, 'RUN <<E\necho "\u2038"\nE\n', '$a', '\\$a');
    pastes(docker, 'RUN <<E\n#!/usr/bin/env python3\nprint(\u2038)\nE\n', '"$a"', '"$a"');
    pastes(docker, 'COPY <<E /a\n\u2038\nE\n', '$a\nb', '\\$a\nb');
    pastes(docker, 'COPY <<"E" /a\n\u2038\nE\n', '$a', '$a');
    pastes(docker, "RUN cat <<A >a && cat <<'B' >b\nENV \"\nA\n\u2038\nB\n", '$a', '$a');
    reads(docker, 'RUN <<E\n"\nE\nENV A=b\u2038', 'b');
    reads(docker, 'RUN echo "a <<E"\nENV A=b\u2038', 'b');
  });
});
