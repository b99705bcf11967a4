\version "2.24.0"
\header {
  texidoc = "A misspelt name gets the nearest known one as a suggestion, whether a letter is lost,
    added, wrong or swapped; a name far from all gets none. A tab or a wide letter before it does
    not upset the column."
}
{
  % expect error: unknown escaped string
	c'4 \stemUpp
  % expect error: unknown escaped string
  d'^"größer" 	\stmeDown
  % expect error: unknown escaped string
  e' \utoBeamOff
  % expect error: unknown escaped string
  f' \xlurNeutrax \qqqqqqqqqqqq \tupletNxxtxxl \tsemUp
}
