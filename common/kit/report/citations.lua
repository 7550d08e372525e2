-- Citations and the bibliography, set by pandoc's citeproc from doc/bibliography.yaml.
local data = require("data")

local citations = {}

-- Every call lists all the works, so that a year's letter (1993b) is the same throughout the book.
local function processed(paragraphs)
  local document = pandoc.Pandoc(paragraphs, {
    bibliography = "doc/bibliography.yaml",
    csl = data.beside_the_builder("citations.csl"),
    nocite = pandoc.MetaInlines(pandoc.read("@*").blocks[1].content),
    ["link-citations"] = true,
  })
  local flags = { "--citeproc", "--from", "json", "--to", "json" }
  return pandoc.read(pandoc.pipe("pandoc", flags, pandoc.write(document, "json")), "json").blocks
end

local entries

-- A div for each work, in the bibliography's order.
function citations.entries()
  entries = entries or processed({})[1].content
  return entries
end

function citations.entry(key)
  local entry = citations.entries():find_if(function(div) return div.identifier == "ref-" .. key end)
  return entry and pandoc.utils.blocks_to_inlines(entry.content)
end

function citations.resolve(content, fault)
  local cited = pandoc.List()
  content = content:walk({
    Cite = function(cite)
      for _, citation in ipairs(cite.citations) do
        if not citations.entry(citation.id) then
          fault("the bibliography has no " .. citation.id)
          return cite.content
        end
      end
      cited:insert(pandoc.Para({ cite }))
    end,
  })
  if #cited == 0 then return content end
  local set = processed(cited)
  return content:walk({ Cite = function() return set:remove(1).content[1].content end })
end

return citations
