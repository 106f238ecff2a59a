-- Has wrk ask for each URL among its arguments in turn, each as another session.
local requests, sent = {}, 0

function init(urls)
  for index, url in ipairs(urls) do
    requests[index] = wrk.format("GET", url, { Cookie = "session=" .. (index - 1) })
  end
end

function request()
  sent = sent % #requests + 1
  return requests[sent]
end
