autocmd BufNewFile,BufRead *.ly,*.ily,*.lyi setfiletype lilypond
