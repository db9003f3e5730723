package dev.gipp.export;

import dev.gipp.core.Numbers;
import dev.gipp.crowd.AgentState;
import dev.gipp.crowd.Crowd;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;

/** Writes a crowd's positions as CSV: {@code time,agent,x,y,z}. An agent's last row is where it arrived. */
public final class TraceWriter {

    private final Writer out;
    private final BitSet gone = new BitSet();

    public TraceWriter(OutputStream stream) throws IOException {
        out = new OutputStreamWriter(stream, StandardCharsets.US_ASCII);
        out.write("time,agent,x,y,z\n");
    }

    /** Adds a row for each agent that is in the level, or has just left it. */
    public void write(Crowd crowd) throws IOException {
        List<AgentState> agents = crowd.agents();
        String time = Numbers.plain(crowd.time());
        for (int i = gone.nextClearBit(0); i < agents.size(); i = gone.nextClearBit(i + 1)) {
            AgentState agent = agents.get(i);
            if (agent.status() != AgentState.Status.OFF_MAP) {
                out.write(time + "," + i + "," + agent.position() + "\n");
            }
            gone.set(i, agent.status() == AgentState.Status.ARRIVED);
        }
    }

    public void flush() throws IOException {
        out.flush();
    }
}
