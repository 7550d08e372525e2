-- The site's copies of source files, in which every line has an address.
local data = require("data")

local sources = {}

local page = [[
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
<link rel="stylesheet" href="../_static/style.css">
<link rel="stylesheet" href="../_static/plain.css">
</head>
<body class="source">
<script>try { document.body.dataset.theme = localStorage.getItem("theme") || "auto"; } catch {}</script>
<main class="book">
<p><a href="../index.html">Distance transforms, reproduced</a></p>
%s
</main>
</body>
</html>
]]

function sources.link(text, path, line)
  return pandoc.Link(text, "", "", { class = "source-link", path = path, line = tostring(line or 1) })
end

local written = {}

-- Writes the page of the file that a link leads to, and returns the line's address in the site.
function sources.publish(link, folder)
  local path = link.attributes.path
  local address = "source/" .. path:gsub("/", "-") .. ".html"
  if not written[path] then
    written[path] = true
    local code = pandoc.CodeBlock(data.read(path) or "", { id = "line", class = "cpp" })
    local body = pandoc.write(pandoc.Pandoc({ pandoc.Header(1, path), code }), "html", { wrap_text = "none" })
    local title = pandoc.write(pandoc.Pandoc({ pandoc.Plain(path) }), "html", { wrap_text = "none" })
    data.write(folder .. "/" .. address, page:format(title, body))
  end
  return address .. "#line-" .. link.attributes.line
end

return sources
