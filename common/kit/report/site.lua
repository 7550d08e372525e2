-- Writes the pages as a Sphinx project. Sphinx gets the headings, from which it makes the navigation, and
-- takes all that lies between them as finished HTML.
local blocks = require("blocks")
local data = require("data")
local sources = require("sources")

local function html_of(content)
  return pandoc.write(pandoc.Pandoc(content), "html", { html_math_method = "mathml", wrap_text = "none" })
end

local function homes_of_identifiers(pages)
  local homes = {}
  for _, page in ipairs(pages) do
    for identifier in pairs(blocks.identifiers_in(page.blocks)) do
      homes[identifier] = page.name .. ".html" .. (identifier == page.blocks[1].identifier and "" or "#" .. identifier)
    end
  end
  return homes
end

local function with_site_addresses(content, homes, files)
  return content:walk({
    Link = function(link)
      if link.classes:includes("source-link") then return pandoc.Link(link.content, sources.publish(link, files)) end
      link.target = homes[link.target:match("^#(.+)")] or link.target
      return link
    end,
    Image = function(image)
      local address = "figures/" .. image.src:gsub("^figures/", ""):gsub("/", "-")
      local drawing = data.read(image.src)
      data.write(files .. "/" .. address, drawing)
      image.src = address
      -- With its size known, a figure does not push aside the place that a link has just scrolled to.
      image.attributes.width, image.attributes.height = drawing:match('viewBox="0 0 (%d+) (%d+)"')
      return pandoc.Link({ image }, address, "Open at full size")
    end,
  })
end

local function heading_of(header)
  local text = pandoc.utils.stringify(header):gsub("%p", "\\%0")
  return text .. "\n" .. ("=-~^"):sub(header.level, header.level):rep(#text)
end

local function write_page(name, content, folder, ending)
  local parts, run = pandoc.List(), pandoc.List()
  local function end_run()
    if #run == 0 then return end
    local file = ("%s.%d.html"):format(name, #parts)
    data.write(folder .. "/" .. file, html_of({ pandoc.Div(run, { class = "book" }) }))
    parts:insert(".. raw:: html\n   :file: " .. file)
    run = pandoc.List()
  end
  for _, block in ipairs(content) do
    if block.t == "Header" then
      end_run()
      -- Sphinx would respell the identifier.
      if block.level > 1 and block.identifier ~= "" then
        parts:insert(('.. raw:: html\n\n   <span class="anchor" id="%s"></span>'):format(block.identifier))
      end
      parts:insert(heading_of(block))
    else
      run:insert(block)
    end
  end
  end_run()
  data.write(folder .. "/" .. name .. ".rst", table.concat(parts, "\n\n") .. "\n" .. ending)
end

local function sidebar_of(pages)
  local lines, part = pandoc.List(), nil
  for _, page in ipairs(pages) do
    if page.part ~= part then lines:extend({ "", ".. toctree::", "   :hidden:", "   :caption: " .. page.part, "" }) end
    part = page.part
    if part then lines:insert("   " .. page.name) end
  end
  return table.concat(lines, "\n") .. "\n"
end

-- Each page has a `name`, its `blocks`, and but for the first the `part` of the book that it is in.
return function(pages, folder)
  local homes = homes_of_identifiers(pages)
  for number, page in ipairs(pages) do
    local content = with_site_addresses(page.blocks, homes, folder .. "/files")
    write_page(page.name, content, folder, number == 1 and sidebar_of(pages) or "")
  end
end
