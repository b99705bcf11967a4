%% Gives each file of a GNU LilyPond batch a folder of its own, numbered from 0, so that its output
%% is known whatever names it chooses. What it prints joins its log.
#(let next ((number 0))
   (let ((folder (format #f "~a/~a" (getenv "BURIN_FARM_SCRATCH") number)))
     (if (file-exists? folder)
         (next (1+ number))
         (begin (mkdir folder)
                (chdir folder)
                (set-current-output-port (current-error-port))))))
