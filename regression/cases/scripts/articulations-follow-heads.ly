\version "2.24.0"
\header { texidoc = "Articulations stand on the side of the head, away from the stem." }
{ f'4-. f'-> f'-- f'-! f'-^ f'-_ e''-. e''-> e''-- e''-! e''-^ e''-_ }
