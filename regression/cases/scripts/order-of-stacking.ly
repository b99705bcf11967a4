\version "2.24.0"
\header { texidoc = "Signs on one note are stacked by their rank, and those of one rank as they are written." }
{ c''2-.-\fermata-\trill->-\upbow-1 c''-1-\upbow->-\trill-\fermata-. c''-\flageolet---\prall-\open^"text" c''^"text"-\open-\prall---\flageolet
  e'_._\turn_>_\downbow_2 e'_2_\downbow_>_\turn_. e'-\stopped-^-\coda-\mordent e'-\mordent-\coda-^-\stopped }
