import { expect, test } from 'vitest';
import { Desk, need } from './desk.ts';

const NAME = 'burin-[\\da-f]{16}';

function matching(text: string): RegExp {
  return new RegExp(text.replaceAll('NAME', NAME), 'u');
}

test('HTML: the three forms become pictures, and comments stay', async () => {
  const desk = new Desk({
    'a.htmly': `<lilypond relative=2 verbatim>\n<c e>4\n</lilypond> <lilypond inline fragment: c'2 />
<lilypondfile quote>b.ly</lilypondfile> <!-- <lilypond>no</lilypond> --> <lilypondversion/>`,
    'b.ly': '{ d }',
  });
  expect((await desk.command('burin-book', ['-lWARN', 'a.htmly'])).all).toBe('');
  const image = '<img src="NAME.svg" alt="music">';
  expect(desk.read('a.html')).toMatch(
    matching(
      `^<pre>&#60;c e&#62;4</pre><p>${image}</p> ${image}\n<blockquote>${image}</blockquote> <!-- <lilypond>no</lilypond> --> 2.24.1$`,
    ),
  );
  expect(desk.outputs().filter((name) => name.endsWith('.svg'))).toHaveLength(3);
});

test('Markdown: options shape the picture, and other code blocks stay', async () => {
  const block = (options: string): string => `\`\`\`lilypond fragment ${options}\nc'4\n\`\`\`\n`;
  const quoted = `\`\`\`\`text\n${block('')}\`\`\`\`\n`;
  const options = ['', 'staffsize=40', 'notime', 'noragged-right line-width=2\\in'];
  const desk = new Desk({ 'a.md': options.map(block).join('') + quoted });
  expect((await desk.command('burin-book', ['-lWARN', '--png', '-o', 'out', 'a.md'])).all).toBe('');
  const text = desk.read('out/a.md');
  expect(text.endsWith(quoted)).toBe(true);
  const [plain, large, untimed, stretched] = [...text.matchAll(/!\[music\]\((.*)\)/gu)].map(
    ([, name]) => desk.picture(`out/${name}`),
  );
  expect(large.height / plain.height).toBeCloseTo(2, 0.7);
  expect(untimed.width).toBeLessThan(plain.width - 10);
  expect(stretched.width / 101).toBeCloseTo(2, 1);
});

test('LaTeX: each system is a picture, and the document compiles', async (context) => {
  const latex = need(context, 'pdflatex');
  const desk = new Desk({
    'a.lytex': `\\documentclass{article}\\begin{document}% \\lilypond{no}
\\begin{lilypond}[quote]\n{ c1 \\break d }\n\\end{lilypond}\nAnd \\lilypond[inline]{ { e^\\markup { x } } }.\\end{document}`,
  });
  expect((await desk.command('burin-book', ['-lWARN', '--pdf', 'a.lytex'])).all).toBe('');
  expect(desk.read('a.tex').match(/\\includegraphics/gu)).toHaveLength(3);
  const { exitCode, all } = await desk.run(latex, ['-interaction=nonstopmode', 'a.tex']);
  expect(exitCode, all).toBe(0);
});

test('Texinfo: a file comes with its description', async () => {
  const desk = new Desk({
    'a.tely':
      '@lilypondfile[texidoc]{b.ly}\n@lilypond[fragment]\nc4\n@end lilypond\n@@lilypond{no}',
    'b.ly': '\\header { texidoc = "Said." } { d }',
  });
  expect((await desk.command('burin-book', ['-lWARN', 'a.tely'])).all).toBe('');
  const image = '@image\\{NAME,,,music\\}';
  expect(desk.read('a.texi')).toMatch(
    matching(`^\\s*Said.\\s+${image}\\s+${image}\\s+@@lilypond\\{no\\}$`),
  );
});

test('only a fragment that changed, or whose include did, is engraved again', async () => {
  const fragments = '<lilypond>{ c }</lilypond><lilypond>\\include "b.ily"</lilypond>';
  const desk = new Desk({ 'a.htmly': fragments, 'b.ily': '{ d }' });
  const run = async (): Promise<string> => (await desk.command('burin-book', ['a.htmly'])).stderr;
  expect(await run()).toContain('2 engraved, 0 unchanged');
  desk.write('a.htmly', `<h1>New</h1>\n${fragments}`);
  expect(await run()).toContain('0 engraved, 2 unchanged');
  desk.write('b.ily', '{ e }');
  expect(await run()).toContain('1 engraved, 1 unchanged');
});

test('an error points into the document, which is then not written', async () => {
  const desk = new Desk({
    'a.htmly': '<p>\n<lilypond relative=1 loud>\n  c4 \\nonesuch\n</lilypond>',
  });
  const { stderr, exitCode } = await desk.command('burin-book', ['a.htmly']);
  expect(stderr).toMatch(/a\.htmly:2:1: warning: .*`loud'\na\.htmly:3:6: error: /u);
  expect([exitCode, desk.outputs()]).toEqual([1, ['a.htmly']]);
});

test('the input is never overwritten', async () => {
  const { stderr } = await new Desk({ 'a.html': '' }).command('burin-book', ['a.html']);
  expect(stderr).toContain('would overwrite the input');
});

test('musicxmlfile engraves a MusicXML file, with the flags of the importer', async () => {
  const desk = new Desk({
    'a.htmly': '<musicxmlfile verbatim absolute transpose=d>b.xml</musicxmlfile>',
    'b.xml': `<score-partwise><part-list><score-part id="P"><part-name/></score-part></part-list>
      <part id="P"><measure number="1"><attributes><divisions>1</divisions></attributes>
      <note><pitch><step>E</step><octave>5</octave></pitch><duration>4</duration><type>whole</type></note>
      </measure></part></score-partwise>`,
    'c.lytex': '\\musicxmlfile[language=klingon]{b.xml}',
  });
  expect((await desk.command('burin-book', ['-lWARN', 'a.htmly'])).all).toBe('');
  expect(desk.read('a.html')).toMatch(matching(`transpose c d[^]*<img src="NAME.svg"`));
  expect(desk.read('a.html')).toContain("e''1");
  expect((await desk.command('burin-book', ['c.lytex'])).all).toMatch(
    /c.lytex:1:1: error: unknown language/u,
  );
});
